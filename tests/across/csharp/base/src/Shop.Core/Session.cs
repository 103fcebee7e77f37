namespace Shop.Core
{
    public class Session
    {
        public string Host { get; set; }

        public void Shutdown(bool force) { Host = null; }

        public virtual string Greet(string name) => name;
    }

    public interface IStore
    {
        void Put(string key);
    }
}
