#pragma once

#include <version>

#include <QWidget>

class QLabel;
class QPushButton;

namespace kerfplan {

/// A tinted strip for what must not be missed. It is hidden while it has nothing to say.
class Banner final : public QWidget {
    Q_OBJECT
public:
    enum class Tone { Warning, Error };

    explicit Banner(QWidget* parent = nullptr);

    void say(const QString& text, Tone tone);
    QString text() const;
    QPushButton* addButton(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QColor colour() const;

    QLabel* m_text;
    Tone m_tone = Tone::Warning;
};

} // namespace kerfplan
