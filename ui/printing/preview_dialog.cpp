#include "ui/printing/preview_dialog.h"

#include "ui/printing/delivery.h"
#include "ui/printing/page_view.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QPushButton>
#include <QScreen>

namespace kerfplan {

PreviewDialog::PreviewDialog(const Run& run, QWidget* parent)
    : QDialog(parent)
    , m_run(run)
    , m_form(new QFormLayout)
    , m_status(new QLabel)
    , m_view(new PageView)
    , m_print(new QPushButton(tr("&Print…")))
    , m_save(new QPushButton(tr("&Save as PDF…")))
{
    m_form->setRowWrapPolicy(QFormLayout::WrapAllRows);
    m_status->setTextFormat(Qt::PlainText);
    m_status->setWordWrap(true);

    auto* zoom = new QHBoxLayout;
    const auto addZoom = [&](const QString& text, QKeySequence::StandardKey keys, double factor) {
        auto* button = new QPushButton(text);
        button->setShortcut(keys);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, factor] { m_view->zoomBy(factor); });
        zoom->addWidget(button);
    };
    addZoom(tr("Zoom out"), QKeySequence::ZoomOut, 0.8);
    addZoom(tr("Zoom in"), QKeySequence::ZoomIn, 1.25);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    buttons->addButton(m_print, QDialogButtonBox::ActionRole);
    buttons->addButton(m_save, QDialogButtonBox::ActionRole);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_save, &QPushButton::clicked, this, &PreviewDialog::savePdf);
    connect(m_print, &QPushButton::clicked, this, [this] {
        if (printThroughDialog(this, m_run, m_options))
            accept();
    });

    auto* side = new QVBoxLayout;
    side->addLayout(m_form);
    side->addSpacing(8);
    side->addWidget(m_status);
    side->addStretch();
    side->addLayout(zoom);
    auto* grid = new QGridLayout(this);
    grid->addLayout(side, 0, 0);
    grid->addWidget(m_view, 0, 1);
    grid->addWidget(buttons, 1, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    m_print->setDefault(true);
    resize(QSize(1060, 900).boundedTo(screen()->availableSize() * 0.9));
}

void PreviewDialog::preview(const ExportOptions& options, const QString& note,
                            const std::function<void(QPainter&)>& guides)
{
    m_options = options;
    const std::optional<Result<Pages>> made = pagesInBackground(isVisible() ? this : parentWidget(), m_run, options);
    if (!made) {
        QMetaObject::invokeMethod(this, &QDialog::reject, Qt::QueuedConnection); // it may not be open yet
        return;
    }
    Pages pages = made->value.value_or(Pages());
    if (guides) {
        pages.paint = [guides, paint = pages.paint](QPainter& painter, int page) {
            guides(painter);
            paint(painter, page);
        };
    }
    m_status->setText(made->value ? tr("Pages: %1").arg(pages.count) + '\n' + note : made->errors.join('\n'));
    m_print->setEnabled(made->value.has_value());
    m_save->setEnabled(made->value.has_value());
    m_view->setPages(std::move(pages));
}

void PreviewDialog::savePdf()
{
    if (const auto path = exportThroughDialog(this, m_run, m_options, "pdf", tr("PDF files"))) {
        emit exported(*path);
        accept();
    }
}

} // namespace kerfplan
