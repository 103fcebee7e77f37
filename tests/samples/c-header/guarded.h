#ifndef GUARDED_H
#define GUARDED_H

#ifdef __cplusplus
extern "C" {
#endif

typedef void (*visit_fn)(void *private, int class);

struct change {
    int old, new;
    const char *namespace;
};

static inline int delete(struct change *this) { return this->new - this->old; }

#ifdef __cplusplus
}

template <class T> class Handle final {
public:
    explicit Handle(T *raw) : raw_{raw} {}

private:
    T *raw_;
};
#endif

#endif /* GUARDED_H */
