# Each instruction set must give the same bits. One that this processor lacks runs as the next below it.
foreach(set portable avx2 best)
    execute_process(COMMAND ${CMAKE_COMMAND} -E env BATTEN_INSTRUCTIONS=${set} ${PROGRAM}
                    OUTPUT_VARIABLE ${set} COMMAND_ERROR_IS_FATAL ANY)
    if(NOT ${set} STREQUAL portable OR portable STREQUAL "")
        message(FATAL_ERROR "The portable path gave\n${portable}but ${set} gave\n${${set}}")
    endif()
endforeach()
