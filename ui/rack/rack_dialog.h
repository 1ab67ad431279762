#pragma once

#include "ui/rack/rack_model.h"

#include <QDialog>
#include <QSortFilterProxyModel>

class QBoxLayout;
class QLabel;
class QTableView;

namespace kerfplan {

class Banner;
class OffcutForm;

/// Shows the rack, and lets offcuts be entered, imported, edited and scrapped.
class RackDialog final : public QDialog {
    Q_OBJECT
public:
    /// The job gives the kind shown first, the unit and the materials on offer.
    RackDialog(const Job& job, QWidget* parent);

    void done(int result) override;

private:
    QBoxLayout* makeTopLine();
    QBoxLayout* makeButtons();
    void setUpTable();
    QList<int> selectedRows() const;
    void showRack(const Rack& rack, Kind kind);
    void showSummary();
    void importList();
    void drawDefects();
    void printLabels();
    void chooseFile();

    RackModel m_model;
    QSortFilterProxyModel m_filter;
    QTableView* m_table;
    OffcutForm* m_form;
    QLabel* m_summary;
    Banner* m_trouble;
};

} // namespace kerfplan
