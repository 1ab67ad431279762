kerfplan_library(ui . kerfplan_planner kerfplan_edit kerfplan_store kerfplan_import kerfplan_export kerfplan_resources
    Qt6::Widgets Qt6::Charts Qt6::PrintSupport Qt6::Svg)
set_target_properties(kerfplan_ui PROPERTIES AUTOMOC ON)
target_precompile_headers(kerfplan_ui PRIVATE ${KERFPLAN_STD_HEADERS} <QApplication> <QBoxLayout> <QDialog> <QPainter>
    <QPushButton> <QTableView>)
