# With the tests, test/targets trains the network.
if(BLENDED_CHARTS_WITH_TORCH)
  blended_charts_add_example(torch_target LIBRARIES Blended_charts::Torch ARGUMENTS ${PROJECT_BINARY_DIR}/torus.pt)
endif()
