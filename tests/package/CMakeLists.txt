# A user's project, made of the example in the manual. It takes Batten from BATTEN_GIT_URL if that is set, else from
# an installation.
cmake_minimum_required(VERSION 3.21)
project(BattenExample LANGUAGES CXX)

if(BATTEN_GIT_URL)
    include(FetchContent)
    FetchContent_Declare(Batten GIT_REPOSITORY ${BATTEN_GIT_URL} GIT_TAG main)
    FetchContent_MakeAvailable(Batten)
else()
    find_package(Batten 1.0 REQUIRED)
endif()

file(READ ../../docs/library.md manual)
string(REGEX MATCH "```cpp\n([^`]*)```[^`]*```text\n([^`]*)```" blocks "${manual}")
file(WRITE ${PROJECT_BINARY_DIR}/example.cpp "${CMAKE_MATCH_1}")
file(WRITE ${PROJECT_BINARY_DIR}/expected.txt "${CMAKE_MATCH_2}")

add_executable(example ${PROJECT_BINARY_DIR}/example.cpp)
target_link_libraries(example PRIVATE Batten::spline)
