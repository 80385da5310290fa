foreach(subject IN ITEMS bcs image obj off ply repair stl table)
  blended_charts_add_fuzzer(fuzz_${subject} SOURCES fuzz_${subject}.cpp)
endforeach()
blended_charts_add_fuzzer(fuzz_scanners SOURCES fuzz_scanners.cpp LIBRARIES Blended_charts::3MF)
