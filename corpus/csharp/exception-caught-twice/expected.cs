class A {
    void f(int n) {
        try { A(); }
<<<<<<< left -- pleach: `Third` would be declared twice
        catch (Third e) { E(e); }
=======
>>>>>>> right
        catch (First) { B(); }
        catch (Second) { C(); }
<<<<<<< left -- pleach: `Third` would be declared twice
=======
        catch (Third) { D(); }
>>>>>>> right
    }
}
