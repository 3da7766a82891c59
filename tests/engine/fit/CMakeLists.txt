opday_add_test(LogFitTest)
