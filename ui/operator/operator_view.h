#pragma once

#include "ui/operator/cutting.h"

#include <QWidget>

class QBoxLayout;
class QComboBox;
class QLabel;
class QMenu;
class QPushButton;

namespace kerfplan {

class SawPicture;

/// For a saw with no controller: the chosen plan one step at a time, on the whole screen and in large type. The space
/// bar moves on, and so does whatever key a foot switch is likely to send.
class OperatorView final : public QWidget {
    Q_OBJECT
public:
    /// Opens the window's one view, where the operator left it.
    static OperatorView* open(Document& document, QWidget* window);

    OperatorView(Document& document, QWidget* window);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    QPushButton* addButton(QBoxLayout& row, const char* name, const QString& text);
    void arrange();
    void listLayouts();
    void refresh();
    void offerCutAgain();
    void switchLabels(bool on);
    void printLabels(int layout, Count firstRun, Count runs, const std::vector<int>& items);

    Document& m_document;
    Cutting m_cutting;
    QComboBox* m_layouts;
    QLabel* m_progress;
    QLabel* m_turn;
    QLabel* m_order;
    QLabel* m_result;
    QLabel* m_message;
    SawPicture* m_picture;
    SawPicture* m_whole;
    QBoxLayout* m_middle = nullptr;
    QMenu* m_spoiled;
    QPushButton* m_back = nullptr;
    QPushButton* m_cutAgain = nullptr;
    QPushButton* m_labels = nullptr;
    QPushButton* m_next = nullptr;
};

} // namespace kerfplan
