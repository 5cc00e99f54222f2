find_package(CLI11 2.1 REQUIRED)

add_executable(batten-cli
    cli/command_line.cpp
    cli/commands.cpp
    cli/console.cpp
    cli/info.cpp
    cli/input.cpp
    cli/main.cpp
    cli/report.cpp
    cli/shaping.cpp
    cli/study.cpp
)
batten_qt_target(batten-cli)
target_link_libraries(batten-cli PRIVATE batten_formats batten_study CLI11::CLI11)

add_executable(batten
    editor/main.cpp
)
batten_qt_target(batten)
target_link_libraries(batten PRIVATE batten_ui)
