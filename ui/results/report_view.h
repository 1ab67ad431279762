#pragma once

#include <version>

#include <QAbstractTableModel>
#include <QTableView>

#include <functional>

namespace kerfplan {

/// Figures to read. Its functions own what they show, so a report stays whole whatever becomes of the document.
class ReportModel final : public QAbstractTableModel {
    Q_OBJECT
public:
    struct Field {
        QString title;
        std::function<QString(int row)> text;
        bool isNumber = true;
        std::function<void(int row, const QString&)> enter; ///< none: read-only
    };

    struct Report {
        int rows = 0;
        std::vector<Field> fields;
        std::function<QIcon(int row)> icon;
        std::function<QString(int row)> toolTip;
        bool endsWithTotals = false;
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// A report of the same shape keeps the selection.
    void show(Report report);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    Report m_report;
};

class ReportView final : public QTableView {
    Q_OBJECT
public:
    explicit ReportView(const QString& name, QWidget* parent = nullptr);

    void showReport(ReportModel::Report report);
    bool isEditing() const { return state() == EditingState; }

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    ReportModel* m_model;
};

} // namespace kerfplan
