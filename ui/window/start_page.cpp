#include "ui/window/start_page.h"

#include "ui/columns/trades.h"
#include "ui/files/file_menus.h"
#include "ui/style/icons.h"
#include "ui/style/theme.h"

#include <QAbstractButton>
#include <QAction>
#include <QDir>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace kerfplan {
namespace {

class Card final : public QAbstractButton {
public:
    Card()
    {
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::StrongFocus);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override { return {280, 36 + 4 * fontMetrics().height()}; }

protected:
    void keyPressEvent(QKeyEvent* event) override
    {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)
            click();
        else
            QAbstractButton::keyPressEvent(event);
    }

    void paintEvent(QPaintEvent*) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const bool lit = underMouse() || (hasFocus() && window()->testAttribute(Qt::WA_KeyboardFocusChange));
        painter.setPen(lit ? QPen(colours::accent, 2) : QPen(colours::tint(colours::neutral), 1.5));
        painter.setBrush(palette().base());
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 8, 8);
        icon().paint(&painter, 16, height() / 2 - 28, 56, 56);
        const QRect words = rect().adjusted(88, 18, -10, 0);
        painter.setPen(palette().placeholderText().color());
        painter.drawText(words.adjusted(0, 3 * fontMetrics().height() / 2, 0, 0), Qt::TextWordWrap,
                         accessibleDescription());
        QFont heading = font();
        heading.setPointSizeF(heading.pointSizeF() * 1.2);
        heading.setWeight(QFont::DemiBold);
        painter.setFont(heading);
        painter.setPen(palette().text().color());
        painter.drawText(words, Qt::AlignLeft, text());
    }
};

QLabel* sectionTitle(const QString& text)
{
    QLabel* label = plainLabel(text);
    setHeadingFont(label, 1.1);
    return label;
}

void addFile(QListWidget& list, const QString& name, const QString& path)
{
    auto* item = new QListWidgetItem(name, &list);
    item->setData(Qt::UserRole, path);
    item->setSizeHint({0, list.fontMetrics().height() + 8});
    if (!path.startsWith(':'))
        item->setToolTip(asToolTip(QDir::toNativeSeparators(path)));
}

} // namespace

QIcon StartPage::iconOf(Trade trade)
{
    const QStringList names{"sheet", "linear", "rolls", "print-sheet", "roll-goods", "block"};
    return iconNamed(names[static_cast<int>(trade)], colours::accent);
}

QString StartPage::exampleOf(Trade trade)
{
    const QStringList names{"kitchen", "steel", "paper-week", "gang-run", "shop-signs", "foam"};
    return QStringLiteral(":/examples/%1.json").arg(names[static_cast<int>(trade)]);
}

StartPage::StartPage(QAction* open, QAction* importList, QWidget* parent)
    : QWidget(parent)
{
    auto* logo = new QLabel;
    logo->setPixmap(QIcon(":/icons/kerfplan.svg").pixmap(QSize(48, 48), devicePixelRatio()));
    QLabel* question = plainLabel(tr("What do you want to cut?"));
    setHeadingFont(question, 1.9);
    auto* heading = new QHBoxLayout;
    heading->setSpacing(14);
    heading->addWidget(logo);
    heading->addWidget(question, 1);
    auto* importButton = new QPushButton(iconNamed("import"), tr("Import a part list…"));
    connect(importButton, &QPushButton::clicked, importList, &QAction::trigger);
    heading->addWidget(importButton);

    auto* cards = new QGridLayout;
    cards->setSpacing(14);
    for (const Trade trade : allTrades)
        cards->addWidget(makeCard(trade), static_cast<int>(trade) / 3, static_cast<int>(trade) % 3);

    auto* openButton = new QToolButton;
    openButton->setDefaultAction(open);
    openButton->setAutoRaise(true);
    openButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_recent = makeList(tr("Recent projects"));
    QListWidget* examples = makeExamples();
    auto* recentTitle = new QHBoxLayout;
    recentTitle->addWidget(sectionTitle(m_recent->accessibleName()), 1);
    recentTitle->addWidget(openButton);
    auto* lists = new QGridLayout;
    lists->setHorizontalSpacing(16);
    lists->setVerticalSpacing(4);
    lists->addLayout(recentTitle, 0, 0);
    lists->addWidget(sectionTitle(examples->accessibleName()), 0, 1);
    lists->addWidget(m_recent, 1, 0);
    lists->addWidget(examples, 1, 1);
    lists->setColumnStretch(0, 1);
    lists->setColumnStretch(1, 1);

    auto* column = new QWidget;
    column->setMaximumSize(940, 600);
    auto* content = new QVBoxLayout(column);
    content->setSpacing(18);
    content->addLayout(heading);
    content->addLayout(cards);
    content->addLayout(lists, 1);
    content->addWidget(quietLabel(tr("You can also drop a project or a part list on this window.")));
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(column);
}

QWidget* StartPage::makeCard(Trade trade)
{
    auto* card = new Card;
    card->setText(wordsOf(trade).title);
    card->setIcon(iconOf(trade));
    card->setAccessibleDescription(wordsOf(trade).uses);
    connect(card, &QAbstractButton::clicked, this, [this, trade] { emit newJobChosen(trade); });
    return card;
}

/// One for each trade, in the order of the cards, and then those of the papers.
QListWidget* StartPage::makeExamples()
{
    QListWidget* list = makeList(tr("Examples"));
    QList<Example> examples = bundledExamples();
    for (const Trade trade : allTrades) {
        const auto found = std::ranges::find(examples, exampleOf(trade), &Example::path);
        if (found == examples.end())
            continue;
        addFile(*list, found->name, found->path);
        list->item(list->count() - 1)->setIcon(iconOf(trade));
        examples.erase(found);
    }
    for (const Example& example : std::as_const(examples)) {
        addFile(*list, example.name, example.path);
        list->item(list->count() - 1)->setIcon(iconNamed("paper", colours::neutral));
    }
    return list;
}

QListWidget* StartPage::makeList(const QString& name)
{
    auto* list = new QListWidget;
    list->setAccessibleName(name);
    list->setFrameShape(QFrame::NoFrame);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    const auto choose = [this](const QModelIndex& index) {
        // Some styles send both signals for one click, and the first has left this page by then.
        if (isVisible() && index.data(Qt::UserRole).isValid())
            emit fileChosen(index.data(Qt::UserRole).toString());
    };
    connect(list, &QListWidget::clicked, this, choose);
    connect(list, &QListWidget::activated, this, choose);
    return list;
}

void StartPage::showEvent(QShowEvent*)
{
    m_recent->clear();
    for (const QString& path : recentFiles())
        addFile(*m_recent, QFileInfo(path).completeBaseName(), path);
    if (m_recent->count() == 0) {
        addFile(*m_recent, tr("Projects that you save will be listed here."), {});
        m_recent->item(0)->setFlags(Qt::NoItemFlags);
    }
}

} // namespace kerfplan
