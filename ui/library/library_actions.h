#pragma once

#include <version>

#include <QObject>

class QAction;
class QMenu;
class QWidget;

namespace kerfplan {

class Document;
class PriceOffer;

/// The shop's library, as one window uses it.
class LibraryActions final : public QObject {
    Q_OBJECT
public:
    LibraryActions(Document& document, QWidget* window);

    /// For a menu, in order. The first opens the library.
    const QList<QAction*>& actions() const { return m_actions; }

    /// The library's materials, tapes and machines, each to be added to the job, and the way to keep the job's own.
    QMenu* addMenu() const { return m_addMenu; }

    /// Hidden until the library has other prices than the job. It is a child of the window until a layout takes it.
    QWidget* priceOffer() const;

signals:
    /// A line for the status bar.
    void notice(const QString& text);

private:
    void showLibrary();
    void keep();
    void comparePrices();

    Document& m_document;
    QWidget* m_window;
    QMenu* m_addMenu;
    PriceOffer* m_priceOffer;
    QList<QAction*> m_actions;
    QAction* m_show = nullptr;
    QAction* m_keep = nullptr;
};

} // namespace kerfplan
