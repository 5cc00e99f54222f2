find_path(MUPARSER_INCLUDE_DIR muParser.h REQUIRED)
find_library(MUPARSER_LIBRARY muparser REQUIRED)

add_library(batten_study STATIC
    formula.cpp
    study.cpp
)
batten_qt_target(batten_study)
target_include_directories(batten_study SYSTEM PRIVATE ${MUPARSER_INCLUDE_DIR})
target_link_libraries(batten_study PUBLIC batten_formats PRIVATE ${MUPARSER_LIBRARY})
