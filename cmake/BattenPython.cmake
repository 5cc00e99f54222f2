# Finds the Python to build for. On Debian that is by default the system's own, which has the packages that apt installs.
if(EXISTS /etc/debian_version AND EXISTS /usr/bin/python3 AND NOT DEFINED ENV{VIRTUAL_ENV})
    set(Python_EXECUTABLE /usr/bin/python3 CACHE FILEPATH "The Python that the module is for")
endif()
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(BATTEN_PYTHON_FOLDER ${PROJECT_BINARY_DIR}/python)
