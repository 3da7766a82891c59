#include "tests/support/Support.h"
#include "tests/ui-support/WidgetSupport.h"
#include "ui/style/Theme.h"

#include <QApplication>
#include <QRawFont>

using namespace opday;
using namespace opday::test;

class FontsTest : public QObject
{
    Q_OBJECT

private slots:
    void eachWeightInUseIsInter()
    {
        setUpApplication();
        QStringList faces;
        for (const QFont::Weight weight : {QFont::Normal, QFont::Medium, QFont::DemiBold, QFont::Bold}) {
            const QRawFont face = QRawFont::fromFont(productFont(13, weight));
            faces += face.familyName() + ' ' + face.styleName().remove(' ');
        }
        QCOMPARE(faces.join(", "), "Inter Regular, Inter Medium, Inter SemiBold, Inter Bold");
    }
};

OPDAY_TEST(FontsTest, QApplication)
#include "FontsTest.moc"
