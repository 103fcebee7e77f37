// Licence.
import java.util.Map;

class Shop {}
