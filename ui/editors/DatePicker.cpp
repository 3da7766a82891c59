#include "ui/editors/DatePicker.h"

#include "engine/io/Tr.h"
#include "engine/io/Wording.h"
#include "engine/io/study/HoursText.h"
#include "engine/model/Calendar.h"
#include "ui/document/Workspace.h"
#include "ui/style/Controls.h"
#include "ui/style/Icons.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QToolButton>

#include <memory>

namespace opday
{

QWidget* makeDatePicker(Workspace& workspace, QWidget* screen, QMenu* menu)
{
    auto* picker = new QWidget(screen);
    auto* box = new QComboBox;
    box->setObjectName("date");
    box->setAccessibleName(Tr::tr("Date"));
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMaxVisibleItems(20);
    const auto pick = [&workspace, box](int index) {
        workspace.setDate(box->itemData(index).toString().toStdString());
    };
    QObject::connect(box, &QComboBox::activated, &workspace, pick);
    const auto addStep = [&](const QString& name, const char* icon, Qt::Key key, int step) {
        QAction* action = addScreenAction(screen, menu, name, {Qt::ALT | key},
                                          [pick, box, step] { pick(box->currentIndex() + step); });
        action->setObjectName(QString(icon) + "Date");
        action->setIcon(themedIcon(icon));
        return action;
    };
    QAction* earlier = addStep(Tr::tr("Previous Date"), "previous", Qt::Key_PageUp, -1);
    QAction* later = addStep(Tr::tr("Next Date"), "next", Qt::Key_PageDown, 1);

    auto* row = new QHBoxLayout(picker);
    row->setContentsMargins(0, 0, 6, 0);
    row->setSpacing(2);
    row->addWidget(makeToolButton(earlier));
    row->addWidget(box);
    row->addWidget(makeToolButton(later));

    const auto follow = [&workspace, picker, box, earlier, later,
                         listed = std::make_shared<std::vector<std::string>>()] {
        if (const std::vector<std::string> dates = datesOf(workspace.study()); dates != *listed) {
            *listed = dates;
            box->clear();
            for (const std::string& date : dates)
                box->addItem(planDateText(date), text(date));
        }
        box->setCurrentIndex(box->findData(text(workspace.date())));
        earlier->setEnabled(box->currentIndex() > 0);
        later->setEnabled(box->currentIndex() + 1 < box->count());
        earlier->setVisible(box->count() > 1);
        later->setVisible(box->count() > 1);
        picker->setVisible(box->count() > 1);
    };
    follow();
    QObject::connect(&workspace, &Workspace::planChanged, picker, follow);
    return picker;
}

} // namespace opday
