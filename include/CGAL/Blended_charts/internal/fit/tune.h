#ifndef CGAL_BLENDED_CHARTS_INTERNAL_FIT_TUNE_H
#define CGAL_BLENDED_CHARTS_INTERNAL_FIT_TUNE_H
#include <cstdio>
#ifndef TUNE
#define TUNE(name, value) double(value)
#endif
#endif
