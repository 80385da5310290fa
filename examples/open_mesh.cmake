find_package(OpenMesh REQUIRED CONFIG)
blended_charts_add_example(open_mesh LIBRARIES OpenMeshCore)
# The optimiser would take longer than the run that it saves.
target_compile_options(example_open_mesh PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
