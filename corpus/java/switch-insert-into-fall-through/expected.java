import java.util.Set;

class Roles {
    void grant(String role, Set<String> rights) {
        switch (role) {
            case "editor":
                rights.add("write");
<<<<<<< left -- pleach: `case"editor"` would fall through into `case"billing"`
                // falls through

            // Limited roles
=======
                break;

            // Limited roles
            case "billing":
                rights.add("pay");
                break;
>>>>>>> right
            case "viewer":
                rights.add("read");
                break;
            default:
                rights.clear();
        }
    }
}
