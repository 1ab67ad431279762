#pragma once

#include "core/export/export.h"
#include "core/model/run.h"

#include <QDialog>

class QFormLayout;
class QLabel;

namespace kerfplan {

class PageView;

/// Settings at the side, the pages that they give, and buttons to print or save them.
class PreviewDialog : public QDialog {
    Q_OBJECT
signals:
    void exported(const QString& path);

protected:
    /// The run must pass the checker and outlive the dialog.
    PreviewDialog(const Run& run, QWidget* parent);

    QFormLayout& form() { return *m_form; }
    const Run& run() const { return m_run; }

    /// Shows the pages, or why there are none. `guides` is painted under each, on screen only. If the user cancels
    /// the wait for them, the dialog closes.
    void preview(const ExportOptions& options, const QString& note = {},
                 const std::function<void(QPainter&)>& guides = {});

private:
    void savePdf();

    const Run& m_run;
    ExportOptions m_options;
    QFormLayout* m_form;
    QLabel* m_status;
    PageView* m_view;
    QPushButton* m_print;
    QPushButton* m_save;
};

} // namespace kerfplan
