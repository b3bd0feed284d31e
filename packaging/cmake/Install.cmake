# What `cmake --install` puts beside the programs, and the Debian package of it all.
include(GNUInstallDirs)

if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    install(FILES packaging/linux/postdesk.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
    install(FILES packaging/linux/app.postdesk.Postdesk.metainfo.xml
        DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
    install(FILES resources/icons/postdesk.svg
        DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
    install(FILES packaging/linux/70-postdesk-scales.rules DESTINATION lib/udev/rules.d)
    install(PROGRAMS packaging/linux/postdesk-is-scale DESTINATION lib/udev)

    # Debian wants these compressed, with no time stamp.
    function(postdesk_install_compressed source destination)
        cmake_path(GET source FILENAME name)
        set(packed ${PROJECT_BINARY_DIR}/${name}.gz)
        execute_process(COMMAND gzip -9nc ${source} OUTPUT_FILE ${packed} COMMAND_ERROR_IS_FATAL ANY)
        set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
        install(FILES ${packed} DESTINATION ${destination})
    endfunction()

    set(documents ${CMAKE_INSTALL_DATADIR}/doc/postdesk)
    foreach(page postdesk.1 postdesk-cli.1 postdesk-render.1)
        postdesk_install_compressed(${PROJECT_SOURCE_DIR}/packaging/linux/${page}
            ${CMAKE_INSTALL_MANDIR}/man1)
    endforeach()
    configure_file(packaging/linux/changelog.in changelog @ONLY)
    postdesk_install_compressed(${PROJECT_BINARY_DIR}/changelog ${documents})
    install(FILES LICENSE DESTINATION ${documents} RENAME copyright)
    install(FILES README.md NOTICES.md DESTINATION ${documents})
    install(DIRECTORY docs DESTINATION ${documents})
endif()

set(CMAKE_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
    OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_GENERATOR DEB)
set(CMAKE_SKIP_INSTALL_ALL_DEPENDENCY ON)
set(CPACK_PACKAGE_NAME postdesk)
set(CPACK_PACKAGE_CONTACT "Postdesk <postdesk@postdesk.invalid>")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "USPS shipping workstation")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Quotes postage with no account or network, checks addresses,
finds post offices, and makes and prints labels that scan.")
set(CPACK_DEBIAN_PACKAGE_SECTION misc)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Loaded at run time, so the linker does not know of them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-image-formats-plugins, libqt6sql6-sqlite, \
libqt6sql6-psql, qt6-translations-l10n, fonts-liberation, fonts-dejavu-core, ca-certificates, tzdata")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland, cups-client, xdg-utils")
include(CPack)
