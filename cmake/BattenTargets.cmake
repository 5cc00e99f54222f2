# Settings that every target of the project shares.
function(batten_target target)
    target_compile_features(${target} PUBLIC cxx_std_20)
    set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF)
    if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
        # Without contraction, x86-64 and ARM64 round alike and write the same digits. Without errno and traps,
        # which change no result, loops with a square root or a minimum can be vectorised.
        target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -ffp-contract=off -fno-math-errno -fno-trapping-math
                                                 $<$<BOOL:${BATTEN_STRICT}>:-Werror>)
    endif()
endfunction()

# The same for a target that uses Qt. Its headers are included as "<folder>/<file>.h".
function(batten_qt_target target)
    batten_target(${target})
    set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/core)
    target_compile_definitions(${target} PRIVATE BATTEN_VERSION="${PROJECT_VERSION}")
endfunction()
