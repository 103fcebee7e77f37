#pragma once

QT_BEGIN_NAMESPACE

class WIDGETS_EXPORT Dial : public QWidget {
    Q_OBJECT
    Q_PROPERTY(int value READ value)

public:
    QT_DEPRECATED_X("Use value()") int position() const;
    MOCK_METHOD(void, turn, (int, bool), (override));

public slots:
    void reset();

signals:
    void turned(int by);

#ifdef TESTING
public:
#else
private:
#endif
    int value_ GUARDED_BY(mutex_);
    DISALLOW_COPY_AND_ASSIGN(Dial);
};

Dial::Dial()
    : value_(0)
#ifdef TIMED
    , started_(now())
#endif
{
}

TEST_F(DialTest, Turns) {
    EXPECT_THROW({ dial.turn(-1); }, std::range_error) << "backwards";
    SECTION("twice") { CHECK(dial.value() == 2); }
}

QT_END_NAMESPACE
