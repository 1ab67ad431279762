#pragma once

#include <version>

#include <QHeaderView>

namespace kerfplan {

/// The rows' numbers, and beside each part's its letter on its colour, as the drawings show them.
class LetterHeader final : public QHeaderView {
    Q_OBJECT
public:
    explicit LetterHeader(QWidget* parent);

protected:
    QSize sectionSizeFromContents(int row) const override;
    void paintSection(QPainter* painter, const QRect& rect, int row) const override;

private:
    int keyAt(int row) const;
    int numberWidth() const;
};

} // namespace kerfplan
