# Installs the build in BUILD under WORK. Then, with neither Qt nor Eigen in sight, builds the manual's example against
# that, with COMPILER and FLAGS, and compares what it prints with the manual.
function(run)
    execute_process(COMMAND ${ARGN} COMMAND_ERROR_IS_FATAL ANY)
endfunction()

file(REMOVE_RECURSE ${WORK})
run(${CMAKE_COMMAND} --install ${BUILD} --prefix ${WORK}/prefix)
foreach(file bin/batten share/applications/batten.desktop share/mime/packages/batten.xml share/man/man1/batten.1
             share/man/man1/batten-cli.1 share/icons/hicolor/scalable/apps/batten.svg)
    if(NOT EXISTS ${WORK}/prefix/${file})
        message(FATAL_ERROR "${file} was not installed")
    endif()
endforeach()
run(${WORK}/prefix/bin/batten-cli --version)
foreach(file __init__.py _core.*.so _core.pyi py.typed)
    file(GLOB found ${WORK}/prefix/lib/python3*/*-packages/batten/${file})
    if(PYTHON AND NOT found)
        message(FATAL_ERROR "The module's ${file} was not installed")
    endif()
endforeach()

run(${CMAKE_COMMAND} -S ${CMAKE_CURRENT_LIST_DIR} -B ${WORK}/build -G ${GENERATOR} --no-warn-unused-cli
    -DCMAKE_PREFIX_PATH=${WORK}/prefix -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS}
    -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON -DCMAKE_DISABLE_FIND_PACKAGE_Eigen3=ON)
run(${CMAKE_COMMAND} --build ${WORK}/build)
execute_process(COMMAND ${WORK}/build/example OUTPUT_VARIABLE printed COMMAND_ERROR_IS_FATAL ANY)
file(READ ${WORK}/build/expected.txt expected)
if(NOT printed STREQUAL expected)
    message(FATAL_ERROR "The example printed\n${printed}but the manual says\n${expected}")
endif()
