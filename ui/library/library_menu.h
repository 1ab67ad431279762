#pragma once

#include "core/store/library/library.h"

#include <QMenu>

#include <functional>

namespace kerfplan {

class Document;

/// What the library has for the job's kind. Choosing an entry adds it to the job, as one step.
class LibraryMenu final : public QMenu {
    Q_OBJECT
public:
    LibraryMenu(Document& document, QWidget* parent);

private:
    void fill();
    void offerStock();
    void offer(QMenu* menu, const std::string& name, std::function<void(Job&)> edit);

    Document& m_document;
    Library m_library;
    QMenu* m_stock;
    QMenu* m_machines;
    QMenu* m_tapes;
    QAction* m_outOfReach;
};

} // namespace kerfplan
