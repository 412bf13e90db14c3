#include "Support/Fixtures/Hdf5File.h"

#include "Formats/Hdf5/Objects.h"

namespace ordinal::fixtures
{
namespace
{

/// Without the time of writing, so that the bytes are the same at every run.
hid_t timelessList(hid_t kind)
{
  const hid_t list = H5Pcreate(kind);
  H5Pset_obj_track_times(list, false);
  return list;
}

hid_t createSet(hid_t file, const std::string& path, hid_t type, const std::vector<hsize_t>& sides,
                hid_t layout)
{
  for (auto end = path.find('/'); end != path.npos; end = path.find('/', end + 1))
  {
    const std::string group = path.substr(0, end);
    if (H5Lexists(file, group.c_str(), H5P_DEFAULT) == 0)
    {
      H5Gclose(H5Gcreate2(file, group.c_str(), H5P_DEFAULT, Hdf5Id(timelessList(H5P_GROUP_CREATE)),
                          H5P_DEFAULT));
    }
  }
  const Hdf5Id space(H5Screate_simple(static_cast<int>(sides.size()), sides.data(), nullptr));
  return H5Dcreate2(file, path.c_str(), type, space, H5P_DEFAULT, layout, H5P_DEFAULT);
}

void writeSet(hid_t file, const char* path, hid_t type, const std::vector<hsize_t>& sides,
              const Values& values)
{
  const Hdf5Id set(createSet(file, path, type, sides, Hdf5Id(timelessList(H5P_DATASET_CREATE))));
  requireHdf5(H5Dwrite(set, type, H5S_ALL, H5S_ALL, H5P_DEFAULT, values.data()));
}

void writeAttribute(hid_t file, const char* path, const char* name, hid_t type, const void* value)
{
  const Hdf5Id object(H5Oopen(file, path, H5P_DEFAULT));
  const Hdf5Id attribute(
      H5Acreate2(object, name, type, Hdf5Id(H5Screate(H5S_SCALAR)), H5P_DEFAULT, H5P_DEFAULT));
  requireHdf5(H5Awrite(attribute, type, value));
}

} // namespace

Hdf5File::Hdf5File(int userBlock)
{
  const Hdf5Id creation(timelessList(H5P_FILE_CREATE));
  H5Pset_userblock(creation, userBlock);
  id_ = H5Fcreate(file_.path().c_str(), H5F_ACC_TRUNC, creation, H5P_DEFAULT);
}

void Hdf5File::add(const char* path, const Values& values, int columns)
{
  const auto width = static_cast<hsize_t>(columns);
  writeSet(id_, path, H5T_NATIVE_DOUBLE,
           columns == 0 ? std::vector<hsize_t>{values.size()}
                        : std::vector<hsize_t>{values.size() / width, width},
           values);
}

void Hdf5File::addRecords(const char* path, const std::vector<const char*>& fields,
                          const Values& values)
{
  const Hdf5Id type(H5Tcreate(H5T_COMPOUND, fields.size() * sizeof(double)));
  for (std::size_t k = 0; k < fields.size(); ++k)
  {
    H5Tinsert(type, fields[k], k * sizeof(double), H5T_NATIVE_DOUBLE);
  }
  writeSet(id_, path, type, {values.size() / fields.size()}, values);
}

void Hdf5File::addCompressed(const char* path, const Values& start, Index length)
{
  const hsize_t first = 0;
  const hsize_t count = start.size();
  const Hdf5Id layout(timelessList(H5P_DATASET_CREATE));
  H5Pset_chunk(layout, 1, &count);
  H5Pset_deflate(layout, 4);
  const Hdf5Id set(createSet(id_, path, H5T_NATIVE_DOUBLE, {static_cast<hsize_t>(length)}, layout));
  const Hdf5Id place(H5Dget_space(set));
  H5Sselect_hyperslab(place, H5S_SELECT_SET, &first, nullptr, &count, nullptr);
  requireHdf5(H5Dwrite(set, H5T_NATIVE_DOUBLE, Hdf5Id(H5Screate_simple(1, &count, nullptr)), place,
                       H5P_DEFAULT, start.data()));
}

void Hdf5File::addExternal(const char* path, const std::string& file, Index length)
{
  const Hdf5Id layout(timelessList(H5P_DATASET_CREATE));
  H5Pset_external(layout, file.c_str(), 0, length * sizeof(double));
  requireHdf5(
      H5Dclose(createSet(id_, path, H5T_NATIVE_DOUBLE, {static_cast<hsize_t>(length)}, layout)));
}

void Hdf5File::link(const char* path, const char* target, const std::string& file)
{
  requireHdf5(file.empty()
                  ? H5Lcreate_hard(id_, target, id_, path, H5P_DEFAULT, H5P_DEFAULT)
                  : H5Lcreate_external(file.c_str(), target, id_, path, H5P_DEFAULT, H5P_DEFAULT));
}

void Hdf5File::setNumber(const char* path, const char* attribute, double value)
{
  writeAttribute(id_, path, attribute, H5T_NATIVE_DOUBLE, &value);
}

void Hdf5File::setText(const char* path, const char* attribute, const std::string& value)
{
  const Hdf5Id type(H5Tcopy(H5T_C_S1));
  H5Tset_size(type, value.size());
  writeAttribute(id_, path, attribute, type, value.data());
}

std::string Hdf5File::finish()
{
  requireHdf5(H5Fclose(id_));
  return file_.content();
}

std::string Hdf5File::finishAsMat()
{
  const std::string header = padded(padded("MATLAB 7.3 MAT-file", 116), 125, '\0') + "\2IM";
  return header + finish().substr(header.size());
}

} // namespace ordinal::fixtures
