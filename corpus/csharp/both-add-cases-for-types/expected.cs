class Log {
    void Print(object value) {
        switch (value) {
            case null: break;
<<<<<<< left
            case Stream: Copy(); break;
=======
            case FileStream: Name(); break;
>>>>>>> right
        }
    }
}
