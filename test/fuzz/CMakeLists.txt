foreach(subject IN ITEMS bcs image obj off ply repair stl table)
  blended_charts_add_fuzzer(fuzz_${subject} SOURCES fuzz_${subject}.cpp)
endforeach()
