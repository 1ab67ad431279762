#pragma once

#include "ui/importing/list_draft.h"

#include <QWidget>

class QGridLayout;

namespace kerfplan {

/// The thickness of each tape that the list brings along.
class TapeRow final : public QWidget {
    Q_OBJECT
public:
    TapeRow(ListDraft& draft, QWidget* parent);

private:
    void refresh();

    ListDraft& m_draft;
    QGridLayout* m_grid;
    std::vector<std::string> m_shown;
};

} // namespace kerfplan
