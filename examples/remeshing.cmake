# The optimiser would take longer than the run that it saves.
blended_charts_add_example(remeshing)
target_compile_options(example_remeshing PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
