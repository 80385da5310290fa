# The optimiser would take longer than the run that it saves.
blended_charts_add_example(alpha_wrap)
target_compile_options(example_alpha_wrap PRIVATE ${BLENDED_CHARTS_UNOPTIMISED_OPTIONS})
