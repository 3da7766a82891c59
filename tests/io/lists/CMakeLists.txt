opday_add_test(CaseLogTest)
opday_add_test(CellTextTest)
opday_add_test(ListImportTest)
opday_add_test(ListFilesTest LIBRARIES PkgConfig::libzip)
