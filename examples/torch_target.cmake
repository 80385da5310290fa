# With the tests, test/targets trains the network.
if(BLENDED_CHARTS_WITH_TORCH)
  blended_charts_add_example(torch_target LIBRARIES Blended_charts::Torch ARGUMENTS ${PROJECT_BINARY_DIR}/torus.pt)
  # Torch brings flags of its own, and does all the work.
  target_compile_options(example_torch_target PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
  set_target_properties(example_torch_target PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
  # It runs long on one thread, and would else come last, beside an idle core.
  if(BLENDED_CHARTS_BUILD_TESTS)
    set_tests_properties(Example.torch_target PROPERTIES COST 100)
  endif()
endif()
