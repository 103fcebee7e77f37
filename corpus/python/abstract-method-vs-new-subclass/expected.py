class Shape(ABC):
    @abstractmethod
<<<<<<< left
    def name(self): ...
=======
>>>>>>> right

    @abstractmethod
    def area(self): ...


<<<<<<< left
=======
class Dot(Shape):
    def area(self):
        return 0
>>>>>>> right
