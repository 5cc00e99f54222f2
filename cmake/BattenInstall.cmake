# What `cmake --install` delivers: the library with its CMake package, and the module and the programs if they
# are built.
include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Batten)
install(TARGETS batten_spline EXPORT Batten INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
# An installed header is a promise. Those left out are for Batten's own programs, and may change.
install(DIRECTORY core/spline/include/ TYPE INCLUDE REGEX "/(box_tree|functions|span_tree|renumbering)\\.h$" EXCLUDE)
install(EXPORT Batten NAMESPACE Batten:: FILE BattenConfig.cmake DESTINATION ${package_folder})
# Every release keeps what the earlier ones promised.
write_basic_package_version_file(BattenConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/BattenConfigVersion.cmake DESTINATION ${package_folder})

if(BATTEN_PYTHON)
    set(minor ${Python_VERSION_MAJOR}.${Python_VERSION_MINOR})
    cmake_path(GET Python_SITEARCH FILENAME packages)
    # Debian keeps the modules under /usr for all its versions of Python in one folder. The prefix is known only then.
    install(CODE "set(python_folder lib/python${minor}/${packages})
                  if(CMAKE_INSTALL_PREFIX MATCHES \"/usr$\" AND python_folder MATCHES dist-packages)
                      set(python_folder lib/python3/dist-packages)
                  endif()")
    install(TARGETS batten_python DESTINATION "\${python_folder}/batten")
    install(DIRECTORY python/batten DESTINATION "\${python_folder}" PATTERN __pycache__ EXCLUDE)
    math(EXPR next "${Python_VERSION_MINOR} + 1")
    set(python_depends ", python3 (>= ${minor}~), python3 (<< 3.${next}), python3-numpy")
    set(CPACK_DEBIAN_PACKAGE_SUGGESTS python3-scipy)
    set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_SOURCE_DIR}/packaging/postinst ${PROJECT_SOURCE_DIR}/packaging/prerm)
endif()

if(BATTEN_PROGRAMS)
    set(data ${CMAKE_INSTALL_DATADIR})
    install(TARGETS batten batten-cli)
    install(FILES packaging/batten.desktop DESTINATION ${data}/applications)
    install(FILES packaging/batten.xml DESTINATION ${data}/mime/packages)
    install(FILES resources/icons/batten.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    install(FILES packaging/batten.1 packaging/batten-cli.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES README.md DESTINATION ${data}/doc/batten)
    install(DIRECTORY docs DESTINATION ${data}/doc/batten)

    set(CPACK_GENERATOR DEB)
    set(CPACK_PACKAGE_CONTACT "Batten maintainers")
    set(CPACK_PACKAGE_DESCRIPTION "Draw or import points, choose a spline and its end conditions, and export at the real
size to SVG, DXF or PDF. Includes the editor, batten-cli, the Python module and the C++ library.")
    set(CPACK_STRIP_FILES ON)
    set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
    set(CPACK_DEBIAN_PACKAGE_SECTION graphics)
    set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
    # Qt loads these while it runs, so dpkg-shlibdeps cannot see them.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core${python_depends}")
    set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "fonts-inter, shared-mime-info, qt6-wayland, qt6-image-formats-plugins")
    include(CPack)
endif()
