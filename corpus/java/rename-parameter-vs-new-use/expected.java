class Banner {
    String render(String title) {
        StringBuilder out = new StringBuilder(title);
        out.insert(0, "** ");
        out.append(" **");
        out.append('\n');
<<<<<<< left -- pleach: `s` is now `title`
=======
        out.append("=".repeat(s.length() + 6));
>>>>>>> right
        return out.toString();
    }
}
