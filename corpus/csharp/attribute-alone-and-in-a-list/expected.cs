class Log {
<<<<<<< left -- pleach: `Obsolete` would be declared twice
    [Obsolete("Use Write")]
=======
    [Pure, Obsolete]
>>>>>>> right
    void Print() { }
}
