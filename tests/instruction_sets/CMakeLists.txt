# It needs no Qt, so that scripts/test-arm64 can build this folder alone for another processor.
cmake_minimum_required(VERSION 3.21)
if(NOT TARGET batten_spline)
    project(BattenDigest LANGUAGES CXX)
    add_subdirectory(../.. batten)
endif()

add_executable(solver-digest solver_digest.cpp)
batten_target(solver-digest)
target_include_directories(solver-digest PRIVATE ../..)
target_link_libraries(solver-digest PRIVATE Batten::spline)
add_test(NAME instruction_sets
         COMMAND ${CMAKE_COMMAND} -DPROGRAM=$<TARGET_FILE:solver-digest> -P ${CMAKE_CURRENT_SOURCE_DIR}/check.cmake)
