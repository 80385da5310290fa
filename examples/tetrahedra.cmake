blended_charts_add_example(tetrahedra)
# GCC finds a false alarm within Mesh_3.
target_compile_options(example_tetrahedra PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
