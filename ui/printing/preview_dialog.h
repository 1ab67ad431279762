#pragma once

#include "ui/printing/delivery.h"
#include "ui/printing/printer.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLabel;

namespace kerfplan {

class PageView;

/// Settings at the side, the pages that they give, and buttons to print or save them.
class PreviewDialog : public QDialog {
    Q_OBJECT
public:
    /// Those of the pages that are shown.
    const ExportOptions& options() const { return m_options; }

    /// How much of them has gone to a printer or a file.
    Printed delivered() const { return m_delivered; }

signals:
    void exported(const QString& path);

protected:
    PreviewDialog(PageMaker make, QWidget* parent);

    QFormLayout& form() { return *m_form; }
    QCheckBox* addCheckBox(const QString& name, const QString& text, bool checked);

    /// Lists the job's orders after `all`, and shows only if there is a choice. Its data is null or an order.
    QComboBox* addOrderBox(const Job& job, const QString& all);

    /// A button that writes the solution to a file of this kind, with the options shown. The solution must outlive the
    /// dialog.
    void addExportButton(const QString& text, const Solution& solution, const QString& extension);

    /// Shows the pages, or why there are none. Labels get their outlines, on screen only. If the user cancels the
    /// wait for the pages, the dialog closes.
    void preview(const ExportOptions& options, const QString& note = {});

private:
    void print();
    void save(const std::optional<QString>& path);

    PageMaker m_make;
    ExportOptions m_options;
    Pages m_pages;
    Printed m_delivered = Printed::Nothing;
    QFormLayout* m_form;
    QLabel* m_status;
    PageView* m_view;
    QDialogButtonBox* m_buttons;
};

/// Whether the parts belong to more than one order.
bool hasSeveralOrders(const Job& job);

bool hasDoneRuns(const Plan& plan);

} // namespace kerfplan
