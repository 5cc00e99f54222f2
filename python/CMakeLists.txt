Python_add_library(batten_python MODULE WITH_SOABI
    binding/arrays.cpp
    binding/curves.cpp
    binding/definition.cpp
    binding/interpreter.cpp
    binding/measures.cpp
    binding/module.cpp
    binding/notations.cpp
    binding/operations.cpp
)
batten_target(batten_python)
set_target_properties(batten_python PROPERTIES OUTPUT_NAME _core CXX_VISIBILITY_PRESET hidden UNITY_BUILD ON
                                               LIBRARY_OUTPUT_DIRECTORY ${BATTEN_PYTHON_FOLDER}/batten)
target_include_directories(batten_python PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/core)
target_compile_definitions(batten_python PRIVATE BATTEN_VERSION="${PROJECT_VERSION}")
find_package(Threads REQUIRED)
target_link_libraries(batten_python PRIVATE batten_notation pybind11::headers Threads::Threads)
# Another module in the same process may hold another version of the library.
target_link_options(batten_python PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--exclude-libs,ALL>)

file(GLOB sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} batten/*.py batten/*.pyi batten/py.typed)
foreach(source IN LISTS sources)
    configure_file(${source} ${BATTEN_PYTHON_FOLDER}/${source} COPYONLY)
endforeach()
