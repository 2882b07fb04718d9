// Real entities, made without a database.
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';

const sequelize = new Sequelize({ dialect: 'postgres', logging: false });
const columns = () => ({ name: DataTypes.STRING, org: DataTypes.STRING, isLocked: DataTypes.BOOLEAN });
export const Folder = sequelize.define('Folder', columns());
export const Doc = sequelize.define('Doc', columns());
Folder.belongsTo(Folder, { as: 'parent' });
Doc.belongsTo(Folder, { as: 'parent' });

const { ObjectId, Mixed } = mongoose.Schema.Types;
const withoutServer = { autoIndex: false, autoCreate: false };
export const Org = mongoose.model('Org', new mongoose.Schema({ isBanned: Boolean }, withoutServer));
export const Member = mongoose.model(
  'Member',
  new mongoose.Schema(
    {
      name: String,
      org: String,
      isLocked: Boolean,
      roles: [String],
      employer: { type: ObjectId, ref: 'Org' },
      clients: [{ type: ObjectId, ref: 'Org' }],
      subdocument: new mongoose.Schema({ locked: Boolean }),
      nested: { locked: Boolean },
      map: { type: Map, of: Boolean },
      mixed: Mixed,
    },
    withoutServer,
  ),
);

export const ENTITIES = {
  Mongoose: (fields) => new Member(fields),
  Sequelize: (fields) => Doc.build(fields),
};
