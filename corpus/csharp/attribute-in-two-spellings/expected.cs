class Log {
<<<<<<< left
    [Obsolete("Use Write")]
=======
    [System.ObsoleteAttribute]
>>>>>>> right
    void Print() { }
}
