#include "ui/dialogs/manual_window.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDir>
#include <QListWidget>
#include <QScreen>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace kerfplan {
namespace {

constexpr int widestImage = 760; // pixels

/// Markdown comes out cramped, and with its images at full size.
void polishPage(QTextDocument& page, int width)
{
    QTextCursor cursor(&page);
    cursor.beginEditBlock();
    for (QTextBlock block = page.begin(); block.isValid(); block = block.next()) {
        cursor.setPosition(block.position());
        if (QTextTable* table = cursor.currentTable()) {
            QTextTableFormat format = table->format();
            format.setCellPadding(4);
            format.setBorderCollapse(true);
            if (format != table->format())
                table->setFormat(format);
        } else if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 1) {
            format.setTopMargin(20);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
        }
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextImageFormat image = range.format.toImageFormat();
            const QImage picture = image.isValid() ? QImage(":/docs/" + image.name()) : QImage();
            if (picture.width() <= width)
                continue;
            const qreal ratio = qApp->devicePixelRatio();
            page.addResource(QTextDocument::ImageResource, QUrl("scaled:" + image.name()),
                             picture.scaledToWidth(qRound(width * ratio), Qt::SmoothTransformation));
            image.setName("scaled:" + image.name());
            image.setWidth(width);
            cursor.setPosition(block.position() + range.start);
            cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
            cursor.setCharFormat(image);
        }
    }
    cursor.endEditBlock();
}

} // namespace

ManualWindow::ManualWindow(QWidget* parent)
    : QDialog(parent)
{
    setWindowTitle(tr("Manual"));
    auto* contents = new QListWidget;
    contents->setAccessibleName(tr("Contents"));
    contents->setFixedWidth(200);
    contents->setSpacing(3);
    contents->setWordWrap(true);
    auto* browser = new QTextBrowser;
    browser->setAccessibleName(windowTitle());
    browser->setOpenExternalLinks(true);
    browser->document()->setDocumentMargin(20);

    QStringList pages = QDir(":/docs").entryList({"*.md"});
    const QStringList forPlanners{"guide.md", "importing.md", "editing.md", "printing.md", "projects.md"};
    std::ranges::stable_sort(pages, {}, [&](const QString& page) {
        return forPlanners.contains(page) ? forPlanners.indexOf(page) : forPlanners.size();
    });
    for (const QString& page : std::as_const(pages)) {
        QFile file(":/docs/" + page);
        contents->addItem(file.open(QIODevice::ReadOnly)
                              ? QString::fromUtf8(file.readLine()).remove('#').remove('`').trimmed()
                              : page);
    }
    connect(contents, &QListWidget::currentRowChanged, browser, [=](int row) {
        if (row >= 0 && browser->source().fileName() != pages[row])
            browser->setSource(QUrl("qrc:/docs/" + pages[row]), QTextDocument::MarkdownResource);
    });
    connect(browser, &QTextBrowser::sourceChanged, contents, [=](const QUrl& source) {
        polishPage(*browser->document(), widestImage);
        contents->setCurrentRow(static_cast<int>(pages.indexOf(source.fileName())));
    });
    contents->setCurrentRow(0);

    auto* layout = new QHBoxLayout(this);
    layout->addWidget(contents);
    layout->addWidget(browser, 1);
    resize(QSize(1070, 680).boundedTo(screen()->availableSize()));
}

} // namespace kerfplan
