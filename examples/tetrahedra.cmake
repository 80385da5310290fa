# The optimiser would take longer than the run that it saves.
blended_charts_add_example(tetrahedra)
target_compile_options(example_tetrahedra PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
