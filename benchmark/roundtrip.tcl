# Usage: BCS=PROGRAM [BCS_PARTS=FOLDER] [BCS_UNIT=SECONDS] occt-draw -b -f benchmark/roundtrip.tcl
#
# From CAD to STL and back. OpenCASCADE exports each STEP file of FOLDER, or else some parts that are made here, with a
# chord error of 0.03 % of the diagonal and 20 degrees. `bcs fit --primitives` and `bcs mesh` make a solid of that, on one
# thread, and OpenCASCADE compares it with the original. Times are given in units of SECONDS, if that is set.
#
# A surface of the original is recovered if the solid has one of its kind within 0.05 % of the diagonal and 0.2 degrees.

pload MODELING XSDRAW

proc minus {a b} { lmap x $a y $b { expr {$x - $y} } }
proc times {s a} { lmap x $a { expr {$s * $x} } }
proc inner {a b} { tcl::mathop::+ {*}[lmap x $a y $b { expr {$x * $y} }] }
proc size_of {a} { expr {sqrt([inner $a $a])} }
proc volume_of {shape} { lindex [uplevel #0 vprops $shape 1e-6 -full] 2 }

# The kind, the direction and the lengths of the surface of a face, in a form that does not depend on how it is placed;
# or nothing if it is free-form. `centre` is a point near the part.
proc surface_of {face centre} {
  uplevel #0 mksurface carrier $face
  set text [uplevel #0 dump carrier]
  if {[regexp {Offset|Extrusion|Revolution} $text] || ![regexp -line {^(Plane|\w+calSurface|ToroidalSurface)\s*$} $text - kind]} {
    return {}
  }
  set numbers {Radius {} Angle 0}
  foreach {- name values} [regexp -all -inline -line {^ +(Origin|Center|Axis|Radi\w+|Angle) *:(.*)$} $text] {
    dict set numbers [string map {Center Origin Radii Radius} $name] [string map {, " "} $values]
  }
  dict with numbers {}
  set height [inner [minus $centre $Origin] $Axis]
  switch $kind {
    Plane { set place [minus $centre [times $height $Axis]] }
    CylindricalSurface { set place [minus $Origin [times [expr {-$height}] $Axis]] }
    ConicalSurface { set place [minus $Origin [times [expr {$Radius / tan($Angle)}] $Axis]]; set Radius {} }
    SphericalSurface { set place $Origin; set Axis {0 0 1} }
    ToroidalSurface { set place $Origin }
  }
  list $kind $Axis [expr {abs($Angle)}] [concat $place $Radius]
}

proc surfaces_of {shape centre} { lmap face [uplevel #0 explode $shape f] { surface_of $face $centre } }

proc is_among {surface others reach} {
  lassign $surface kind axis angle lengths
  set turn [expr {0.2 * acos(-1) / 180}]
  foreach other $others {
    if {[lindex $other 0] eq $kind && abs([inner $axis [lindex $other 1]]) > cos($turn) &&
        abs($angle - [lindex $other 2]) < $turn && [size_of [minus $lengths [lindex $other 3]]] < $reach} {
      return 1
    }
  }
  return 0
}

# Prints a row for the solid called `part`.
proc round_trip {name folder} {
  lassign [uplevel #0 bounding part -optimal] a b c d e f
  set diagonal [size_of [minus [list $a $b $c] [list $d $e $f]]]
  set centre [times 0.5 [minus [list $a $b $c] [times -1 [list $d $e $f]]]]
  uplevel #0 incmesh part [expr {3e-4 * $diagonal}] -a 20
  uplevel #0 [list writestl part $folder/part.stl 1]

  set start [clock milliseconds]
  if {[catch {
    exec $::env(BCS) fit $folder/part.stl -o $folder/part.bcs --primitives --threads 1 --report $folder/part.json 2>@1
    exec taskset -c 0 $::env(BCS) mesh $folder/part.bcs -o $folder/back.step 2>@1
  } said]} {
    puts "| $name | [lindex [split $said \n] 0] |"
    return
  }
  set time [expr {([clock milliseconds] - $start) / 1000.0 / $::unit}]
  set report [open $folder/part.json]
  set is_proven [regexp {"soundness_proven": *true} [read $report]]
  close $report

  uplevel #0 [list testreadstep $folder/back.step back]
  set is_valid [expr {[string match {*seems to be valid*} [uplevel #0 checkshape back]] &&
                      [regexp {\sSOLID +: 1\s} [uplevel #0 nbshapes back]]}]
  set before [surfaces_of part $centre]
  set after [surfaces_of back $centre]
  set distinct {}
  set recovered 0
  foreach surface $before {
    if {$surface ne {} && ![is_among $surface $distinct [expr {5e-4 * $diagonal}]]} {
      lappend distinct $surface
      incr recovered [is_among $surface $after [expr {5e-4 * $diagonal}]]
    }
  }
  puts [format "| %s | %d | %d | %d of %d | %.0e | %s | %s | %.1f |" $name [llength $before] [llength $after] $recovered \
            [llength $distinct] [expr {abs([volume_of back] / [volume_of part] - 1)}] [expr {$is_valid ? "yes" : "no"}] \
            [expr {$is_proven ? "yes" : "no"}] $time]
}

# Each script leaves a solid called `part`.
set generated {
  "filleted block" {
    box block 40 30 10
    explode block e
    blend round block 5 block_1 5 block_3 5 block_5 5 block_7
    pcylinder bore 4 20
    ttranslate bore 20 15 -5
    bcut part round bore
  }
  "flange" {
    pcylinder part 30 6
    pcone hub 16 12 20
    bfuse part part hub
    psphere socket 8
    ttranslate socket 0 0 22
    bcut part part socket
    ptorus groove 30 1.5
    ttranslate groove 0 0 3
    bcut part part groove
    for {set k 0} {$k < 6} {incr k} {
      pcylinder hole 2.5 10
      ttranslate hole 22 0 -2
      trotate hole 0 0 0 0 0 1 60*$k
      bcut part part hole
    }
  }
  "cross-drilled pin" {
    pcylinder pin 6 40
    pcylinder hole 2.5 20
    trotate hole 0 0 0 1 0 0 90
    ttranslate hole 0 10 12
    bcut part pin hole
    box wedge -15 -15 0 30 30 20
    trotate wedge 0 0 0 0 1 0 25
    ttranslate wedge 0 0 34
    bcut part part wedge
  }
}

set unit [expr {[info exists env(BCS_UNIT)] ? $env(BCS_UNIT) : 1}]
set folder [exec mktemp -d]
puts "| Part | Faces | Faces after | Recovered | Error of volume | Valid | Proven | Time |"
puts "|---|---|---|---|---|---|---|---|"
if {[info exists env(BCS_PARTS)]} {
  foreach file [lsort [glob -directory $env(BCS_PARTS) *.{step,stp}]] {
    testreadstep $file part
    round_trip [file rootname [file tail $file]] $folder
  }
} else {
  dict for {name script} $generated {
    eval $script
    round_trip $name $folder
  }
}
file delete -force $folder
exit
