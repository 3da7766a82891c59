set(OPDAY_WIDGET_HEADERS
    <algorithm> <functional> <map> <memory> <optional> <set> <span> <stop_token> <thread> <vector>
    <QAbstractTableModel> <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog> <QDialogButtonBox>
    <QFileDialog> <QFormLayout> <QHeaderView> <QKeyEvent> <QLabel> <QLineEdit> <QMainWindow> <QMenu> <QMessageBox>
    <QPainter> <QPainterPath> <QProgressBar> <QPushButton> <QScrollArea> <QSettings> <QSpinBox> <QStyledItemDelegate>
    <QTabWidget> <QTableView> <QTimer> <QToolButton>
)
set(OPDAY_WIDGET_HEADERS ${OPDAY_WIDGET_HEADERS} PARENT_SCOPE)

add_library(opday_ui STATIC)
opday_add_folders(opday_ui . gantt import screens screens/day screens/live screens/staffing)
set_target_properties(opday_ui PROPERTIES AUTOMOC ON)
target_link_libraries(opday_ui PUBLIC opday_io Qt6::Widgets PRIVATE Qt6::Charts Qt6::PrintSupport Qt6::Svg)
# The window spends its time in Qt and the engine, so more than this would only lengthen the first build.
target_compile_options(opday_ui PRIVATE $<$<AND:$<CXX_COMPILER_ID:GNU,Clang>,$<CONFIG:Release>>:-O1>)
target_precompile_headers(opday_ui PRIVATE ${OPDAY_WIDGET_HEADERS})

file(GLOB_RECURSE resources CONFIGURE_DEPENDS
    ${PROJECT_SOURCE_DIR}/resources/*.opday
    ${PROJECT_SOURCE_DIR}/resources/*.qss
    ${PROJECT_SOURCE_DIR}/resources/*.svg
)
qt_add_resources(opday_ui resources PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})
file(GLOB manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md)
qt_add_resources(opday_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

# On Linux the font is a package of the system's.
if(WIN32)
    find_path(OPDAY_FONT_FOLDER Inter-Regular.otf REQUIRED
        PATHS /usr/share/fonts/opentype/inter PATH_SUFFIXES share/fonts CMAKE_FIND_ROOT_PATH_BOTH
    )
    set(fonts Regular Italic Medium SemiBold Bold)
    list(TRANSFORM fonts REPLACE .+ ${OPDAY_FONT_FOLDER}/Inter-\\0.otf)
    qt_add_resources(opday_ui fonts PREFIX /fonts BASE ${OPDAY_FONT_FOLDER} FILES ${fonts})
endif()
