# The optimiser would take longer than the run that it saves.
blended_charts_add_example(own_mesh_type)
target_compile_options(example_own_mesh_type PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
